# shellcheck shell=bash
# "Please Enter:" on each kind of board. Like all cases, these run as an unprivileged user unless they say otherwise.
# cases: {amd64,arm64,armhf}/{diozero,linux}/main_job{,_on_unnamed_lines,_on_shifted_lines}
# cases: {amd64,arm64,armhf}/linux/main_job_without_interrupts
# cases: {arm64,armhf}/{diozero,linux}/main_job_on_a_pi5_with_unnamed_lines
# cases: armhf/{diozero,linux}/main_job_on_a_pi4

type_the_code() {
  shows 'Please Enter:'
  tap 12
  shows 'Please Enter:' 12
  tap '*0345'
  shows 'Please Enter:' 0345
  tap '#'
}

please_enter() {
  example please-enter "$@"
  type_the_code
  prints 'entered: 0345'
  stops_quietly 'entered: 0345'
  leaves_pins input 5 6 13 19 12 16 20
}

# please_enter_on_pins PREFIX: the LCD on four pins, and each pin spelt with this prefix
please_enter_on_pins() {
  lcd=gpio
  please_enter --rs "${1}25" --e "${1}24" --data "${1}23,${1}17,${1}18,${1}22" \
    --rows "${1}5,${1}6,${1}13,${1}19" --columns "${1}12,${1}16,${1}20"
  leaves_pins low 24
}

main_job() {
  account=0
  please_enter "${i2c_lcd[@]}" "${keypad[@]}"
}

main_job_on_unnamed_lines() {
  use_board line_names=0
  please_enter_on_pins board:
}

main_job_on_shifted_lines() {
  use_board offset_shift=4
  please_enter_on_pins ''
}

main_job_without_interrupts() {
  use_board interrupts=0
  please_enter "${i2c_lcd[@]}" "${keypad[@]}"
}

main_job_on_a_pi4() {
  use_board pi4
  please_enter_on_pins GPIO
}

# The header is gpiochip1 here, and gpiochip0 has lines with the same numbers.
main_job_on_a_pi5_with_unnamed_lines() {
  use_board pi5 line_names=0
  please_enter_on_pins ''
}
