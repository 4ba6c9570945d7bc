# shellcheck shell=bash
# What real kernels' pin and bus drivers do, and devices that come and go.
# cases: amd64/{diozero,linux}/{direction_cuts_the_interrupt,edges_during_a_stop,bus_pins_of_a_pi,chip_goes_away}
# cases: amd64/{diozero,linux}/{half_sent_write,lost_arbitration,adapter_limits_the_length,bus_comes_and_goes}

# count_edges DETENTS: turns a knob while the program is stopped
count_edges() {
  user_program EdgeCounter "$board"
  prints watching
  suspend_program
  turn "$1" 26 27 0.01
  control ground 14
  kill -CONT "$pid"
  exits_with 0
}

direction_cuts_the_interrupt() {
  use_board direction_cuts_irq=1
  count_edges 5
  has_printed '20 edges' || fail "edges are missing"
  use_board direction_cuts_irq=1
  please_enter "${i2c_lcd[@]}" "${keypad[@]}"
}

# Diozero's interface to the kernel keeps 16 edges of a line.
edges_during_a_stop() {
  local expected='200 edges'
  [[ $board == linux ]] || expected='32 edges, some lost'
  count_edges 50
  has_printed "$expected" || fail "it did not print: $expected"
}

bus_pins_of_a_pi() {
  user_program BusThenPin "$board"
  ends_quietly 0
  use_board label=pinctrl-bcm2711
  user_program BusThenPin "$board"
  ends_quietly 0 \
    'knob, GPIO '{2,3}': this pin carries the bus of LCD, i2c-1 address 0x27; choose another pin' \
    'knob, GPIO 10: this pin carries the bus of LCD, SPI 0.0; choose another pin'
  count gpio_claims
  ((count == 1)) || fail "a refused pin was claimed"
}

chip_goes_away() {
  local lines
  example please-enter "${i2c_lcd[@]}" "${keypad[@]}"
  shows 'Please Enter:'
  key press 1
  control remove-chip
  await "the fault" grep -q 'device is gone' err
  pause 1
  lines=$(wc -l < err)
  pause 5
  [[ $(wc -l < err) == "$lines" && $(grep -c 'device is gone' err) == 1 ]] || fail "it goes on reporting"
  kill -TERM "$pid"
  exits_with 143
}

# write_fails ERROR_NUMBER CAUSE
write_fails() {
  example please-enter "${i2c_lcd[@]}" "${keypad[@]}" --heal 500
  shows 'Please Enter:'
  tap 1
  control cut 7 "$1"
  await "the fault" grep -q "$2" err
  await_repair
  await_repair
  # Half a byte has its consequences, until the repair.
  control zero
  tap 2
  shows 'Please Enter:' 12
  kill -TERM "$pid"
  exits_with 143
  reported_once LCD "$2"
}

half_sent_write() {
  write_fails 110 'timed out'
}

lost_arbitration() {
  write_fails 11 'arbitration was lost'
}

adapter_limits_the_length() {
  use_board i2c_max_write=16
  please_enter "${i2c_lcd[@]}" "${keypad[@]}"
}

add_bus() {
  control add-bus
  chmod 660 /dev/i2c-1
  chgrp 1000 /dev/i2c-1
}

bus_comes_and_goes() {
  control remove-bus
  printf '%s\n' "board = $board" 'i2c = 1:0x27' 'lcd-optional = yes' 'rows = 5, 6, 13, 19' 'columns = 12, 16, 20' > panel.conf
  user_program PinsInFile
  await "the outage" grep -q 'there is no i2c-1' err
  add_bus
  shows 'Please Enter:'
  between_repairs unplug
  control remove-bus &
  await "the program to close its file of the bus" eval "! kill -0 $! 2> /dev/null"
  control power-cycle
  control plug
  add_bus
  type_the_code
  exits_with 0
  has_printed 0345 || fail "the code did not arrive"
}
