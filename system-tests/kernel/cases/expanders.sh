# shellcheck shell=bash
# Keys on I2C expanders, alone and beside an LCD.
# cases: amd64/{diozero,linux}/{keypad_on_{pcf8574,mcp23008,mcp23017},rgb_plate,taps_on_a_busy_bus}

# start_keys_on CHIP@BUS:ADDRESS COLUMNS OPTION...
start_keys_on() {
  watched=port_reads
  example keys --layout membrane --keypad-expander "$1" --rows 4,5,6,7 --columns "$2" "${@:3}"
  prints ready
}

# Without its INT pin, see taps_on_a_busy_bus.
keypad_on_pcf8574() {
  start_keys_on pcf8574@1:0x23 0,1,2,3 --keypad-interrupt 7
  tap_every_key
  makes_no_pin_access
  stop_keys
}

keypad_on_mcp23008() {
  start_keys_on mcp23008@1:0x21 0,1,2,3
  tap_every_key
  stop_keys
}

# The columns are on port B, and only INTA is wired. A power cut must wake the keypad, or it would be deaf for good.
keypad_on_mcp23017() {
  start_keys_on mcp23017@1:0x22 8,9,10,11 --keypad-interrupt 15
  tap 15
  makes_no_pin_access
  control power-cycle
  await "the power cut to be reported" grep -q 'lost its settings' err
  await "the keypad to rest" rests i2c_transactions
  tap 9D
  prints 'released D'
  presses_are 159D
  stop_keys keypad 0x22 'lost its settings'
}

# Healing and the busy flag keep the LCD reading, so that it and the buttons both need the chip's one register pointer.
rgb_plate() {
  lcd=plate watched=port_reads
  thermostat 'push_on_plate 0' --buttons plate --busy-flag --heal 500
  push_on_plate 3
  shows_somewhere 21.5
  push_on_plate 0
  prints 'set point: 21.5'
  count plate_lights
  ((count == 7)) || fail "the backlight is not white"
  stops_quietly 'set point: 21.5'
}

# Here the length of a tap is what is tested, so the finger does not wait for the program.
taps_on_a_busy_bus() {
  local keys=1234567890ABCD*0987654321DCBA*1590357 i drawn
  watched=port_reads
  user_program BusyScreen "$board"
  shows_somewhere 8888
  # The first key loads classes, which on this processor takes about as long as a tap.
  tap 0
  count bytes i2c-lcd
  drawn=$count
  for ((i = 0; i < ${#keys}; i++)); do
    key press "${keys:i:1}" control
    pause 0.08
    key release "${keys:i:1}" control
    pause "0.$((100 + i))"
  done
  count bytes i2c-lcd
  ((count - drawn >= 80 * ${#keys})) || fail "the LCD got less than a frame for each tap"
  tap '#'
  ends_quietly 0 "0$keys"
  shows Done
}
