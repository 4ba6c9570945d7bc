# shellcheck shell=bash
# What a person is told: each refusal names the part, the cause and the remedy.
# cases: amd64/{diozero,linux}/{missing_device,busy_line,no_permission,two_spellings_of_one_line,doctor_lists_lines}
# cases: arm64/{diozero,linux}/pin_that_could_mean_two_lines
# cases: amd64/diozero/refusal_without_interrupts
# cases: amd64/linux/lines_keep_their_claims_and_roles

missing_device() {
  example show --i2c 9:0x27 hello
  refuses LCD 'there is no i2c-9' 'use i2c-1'
}

# sysfs GPIO export|unexport|in|low|high: uses a line as another program might
sysfs() {
  local line=$(($(cat /sys/class/gpio/gpiochip*/base) + $1))
  case $2 in
    export | unexport) echo $line > "/sys/class/gpio/$2" ;;
    *) echo "$2" > "/sys/class/gpio/GPIO$1/direction" ;;
  esac
}

busy_line() {
  sysfs 13 export
  example keys "${keypad[@]}"
  refuses keypad 13 'is using it' gpioinfo
  sysfs 13 unexport
  leaves_pins input 5 6 13 19 12 16 20
}

no_permission() {
  chmod 600 /dev/gpiochip*
  example keys "${keypad[@]}"
  refuses 'no permission to open /dev/gpiochip0' 'join the group'
}

two_spellings_of_one_line() {
  use_board offset_shift=4
  example keys --rows 5,6,13,19 --columns 12,16,board:9
  exits_with 2
  reported_once 'board:9 is given twice' 'as 5'
}

# ARM has a second chip, whose lines have the same numbers.
pin_that_could_mean_two_lines() {
  use_board line_names=0
  example keys "${keypad[@]}"
  refuses keypad 'could mean' CHIP:LINE pl061:5 board:5
}

refusal_without_interrupts() {
  use_board interrupts=0
  example keys "${keypad[@]}"
  refuses keypad 'no interrupt' LinuxBoard
}

doctor_lists_lines() {
  example doctor
  exits_with 0
  grep -q 'gpiochip0.*board' out || fail "the chip is not listed"
  grep -q GPIO27 out || fail "the named lines are not listed"
  grep -qx '# I2C buses: i2c-1' out || fail "the bus is not listed"
  grep -qE '^i2c *= *1:0x27' out || fail "the backpack was not found"
}

lines_keep_their_claims_and_roles() {
  start_keys
  grep -q 'GPIO13 .*|.*keypad row' /sys/kernel/debug/gpio || fail "GPIO13 is not labelled as a row"
  grep -q 'GPIO20 .*|.*keypad column' /sys/kernel/debug/gpio || fail "GPIO20 is not labelled as a column"
  tap 1
  count gpio_claims
  ((count == 8)) || fail "the 8 lines were claimed $count times, so they do not change direction in place"
  stop_keys
}
