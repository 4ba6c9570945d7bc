# shellcheck shell=bash
# Keypads on a board that has no pull resistors, and on an expander that is not there at the start.
# cases: amd64/{diozero,linux}/{scans_without_pulls,buttons_without_pulls,expander_comes_late,keypad_bus_comes_late}

fit_resistors() {
  local gpio
  for gpio; do
    control resistor "$gpio"
  done
}

# scan_without_pulls SCAN GPIO...: the lines that it reads
scan_without_pulls() {
  use_board no_pulls=1
  start_keys --scan "$1"
  await "the fault" grep -q 'pull resistors' err
  stop_keys "GPIO ${*: -1}:" 'pull resistors are missing' 'fit a 10k resistor'
  presses_are ''

  fit_resistors "${@:2}"
  start_keys --scan "$1"
  tap 159D
  prints 'released D'
  presses_are 159D
  stop_keys
}

scans_without_pulls() {
  scan_without_pulls row-drive 12 16 20 21
  scan_without_pulls column-drive 5 6 13 19
  scan_without_pulls reversal 5 6 13 19 12 16 20 21
}

buttons_without_pulls() {
  use_board no_pulls=1
  example keys --buttons up=14,down=26,select=27
  await "the fault" grep -q 'pull resistors' err
  kill -TERM "$pid"
  exits_with 143
  reported_once 'GPIO 14' 'GPIO 27' 'pull resistors are missing' 'fit a 10k resistor'

  fit_resistors 14 26 27
  example keys --buttons up=14,down=26,select=27
  prints ready
  push 27
  prints 'released SELECT'
  presses_are SELECT
  kill -TERM "$pid"
  exits_with 143
  reported_nothing
}

# picks_the_keypad_up FAULT COMMAND...: which brings the expander
picks_the_keypad_up() {
  start_keys_on pcf8574@1:0x23 0,1,2,3 --keypad-optional
  await "the outage" grep -q "$1" err
  "${@:2}"
  tap 159D
  prints 'released D'
  presses_are 159D
  stop_keys keypad "$1"
}

expander_comes_late() {
  control unplug-expanders
  picks_the_keypad_up 0x23 control plug-expanders
}

keypad_bus_comes_late() {
  control remove-bus
  picks_the_keypad_up 'there is no i2c-1' add_bus
}
