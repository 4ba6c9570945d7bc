# shellcheck shell=bash
# Users' own programs, from src/main/java, and what a signal leaves behind.
# cases: amd64/{diozero,linux}/{pins_in_code,pins_in_file,board_from_property}
# cases: amd64/{diozero,linux}/{safe_levels_after_sigterm,door_locked_after_sigterm}

pins_in_code() {
  user_program PinsInCode "$board"
  type_the_code
  ends_quietly 0 0345
  leaves_pins input 5 6 13 19 12 16 20
}

# write_wiring BOARD
write_wiring() {
  printf '%s\n' "board = $1" 'i2c = 1:0x27' 'rows = 5, GPIO6, 0:13, board:19' 'columns = 12, 16, 20' > panel.conf
}

pins_in_file() {
  write_wiring "$board"
  user_program PinsInFile
  shows 'Please Enter:'
  between_repairs power-cycle
  type_the_code
  ends_quietly 0 0345
}

board_from_property() {
  write_wiring terminal
  flags=-Dcharpanel.board=$board user_program PinsInFile
  type_the_code
  ends_quietly 0 0345
}

safe_levels_after_sigterm() {
  user_program Boiler "$board"
  await "the heater and the pump" pins_are high 26 14
  leaves_pins low 27
  stops_quietly
  leaves_pins low 26 14
  leaves_pins high 27
}

door_locked_after_sigterm() {
  example door-lock "${i2c_lcd[@]}" "${keypad[@]}" --pin 0420 --strike 26
  shows Code:
  tap '0420#'
  await "the strike" pins_are high 26
  stops_quietly unlocked
  leaves_pins low 26
}
