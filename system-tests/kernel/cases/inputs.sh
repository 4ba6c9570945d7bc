# shellcheck shell=bash
# Scans, buttons and the knob.
# cases: amd64/{diozero,linux}/{row_drive,column_drive,reversal,stuck_key,shorted_line}
# cases: amd64/{diozero,linux}/{thermostat_with_buttons,thermostat_with_knob}
# cases: {amd64,armhf}/{diozero,linux}/tap_during_a_stall

# Here a length of time is what is measured.
makes_no_pin_access() {
  local before accesses='gpio_writes|gpio_reads|direction_changes|i2c_transactions'
  # A matrix tests its lines once, three seconds after the last key.
  pause 4
  await "the keypad to rest" rests "$accesses"
  before=$(counters "$accesses")
  pause 60
  [[ $(counters "$accesses") == "$before" ]] || fail "an idle keypad touched its pins"
}

presses_are() {
  local presses=$(sed -n 's/^pressed //p' out | tr -d '\n')
  [[ $presses == "$1" ]] || fail "the presses are $presses, not $1"
}

start_keys() {
  example keys --layout membrane --rows 5,6,13,19 --columns 12,16,20,21 "$@"
  prints ready
}

# stop_keys [WORDS...]: the one fault that it has reported, if any
stop_keys() {
  kill -TERM "$pid"
  exits_with 143
  if (($#)); then reported_once "$@"; else reported_nothing; fi
  leaves_pins input 5 6 13 19 12 16 20 21
}

tap_every_key() {
  tap '123A456B789C*0#D'
  prints 'released D'
  presses_are '123A456B789C*0#D'
}

# Every key; then three in an L, which join two rows and two columns, and look like a 5 as well.
scan() {
  start_keys "$@"
  tap_every_key
  makes_no_pin_access

  key press 1
  key press 2
  key press 4
  prints ambiguous
  stop_keys
  [[ $(grep -cx 'pressed 5' out) == 1 ]] || fail "a phantom 5 was reported"
}

row_drive() {
  scan --scan row-drive
}

column_drive() {
  scan --scan column-drive --active-high
}

reversal() {
  scan --scan reversal
}

has_repeated() {
  (($(grep -c ^repeated out) >= $1))
}

# The other keys share its column, its row, and neither.
stuck_key() {
  start_keys
  key press 5
  poll=1 await "the key to grow old" has_repeated 60
  tap 269
  key release 5
  prints 'released 5'
  presses_are 5269
  makes_no_pin_access
  stop_keys
}

# The program stands still for a whole tap, and wakes with the next key down. Only the times that the kernel gave the
# edges can tell it that a key is lost.
tap_during_a_stall() {
  start_keys
  tap 0
  await "the keypad to rest" rests gpio_reads
  suspend_program
  key press 1 control
  pause 0.08
  key release 1 control
  pause 0.08
  key press 2 control
  kill -CONT "$pid"
  prints 'pressed 2'
  [[ $(< out) == *$'released 0\nambiguous\npressed 2'* ]] || fail "the lost key was not made known"
  drop_diozeros_stop_message
  stop_keys
}

# GPIO 20 is the column of 3, 6, 9 and #, which a plain scan would now see as pressed.
shorted_line() {
  start_keys
  move ground 20
  await "the short to be reported" grep -q 'GPIO 20' err
  tap 1B
  prints 'released B'
  move lift 20
  await "the keypad to trust the line again" rests gpio_reads
  tap 9
  prints 'released 9'
  presses_are 1B9
  stop_keys 'keypad column' 'GPIO 20' 'active while nothing drives it'
}

# thermostat SELECT OPTION...: up to the field of the set point, with the command that pushes "select"
thermostat() {
  example thermostat "${@:2}"
  shows_somewhere 21.0
  $1
  shows_somewhere Mode
  $1
  await "the field" field_is_open
}

field_is_open() {
  has_on_screen 'Set point' && ! has_on_screen Mode
}

thermostat_with_buttons() {
  thermostat 'push 2' "${i2c_lcd[@]}" --buttons up=0,down=1,select=2
  push 0
  shows_somewhere 21.5
  push 2
  prints 'set point: 21.5'
  stops_quietly 'set point: 21.5'
}

thermostat_with_knob() {
  thermostat 'push 2' "${i2c_lcd[@]}" --knob 0,1,2
  click 0 1
  shows_somewhere 21.5
  for value in 21.0 20.5 20.0 19.5; do
    click 1 0
    shows_somewhere $value
  done
  push 2
  prints 'set point: 19.5'
  stops_quietly 'set point: 19.5'
}
