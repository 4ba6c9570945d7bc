# shellcheck shell=bash
# The test's own controls: wrong behaviour must be counted, and each kind of check must be able to fail.
# cases: amd64/none/{each_fault_is_counted,each_expander_fault_is_counted,each_check_can_fail}

# must_fail MESSAGE COMMAND...
must_fail() {
  local said
  ! said=$("${@:2}" 2>&1) || fail "this did not fail: ${*:2}"
  [[ $said == *"$1"* ]] || fail "'${*:2}' failed for another reason: $said"
}

each_fault_is_counted() {
  local gpio lines=(4 5 23 24 25)
  echo 100000000 > /sys/module/board/parameters/lcd_percent
  for gpio in "${lines[@]}"; do sysfs "$gpio" export; done
  must_fail 'still claimed' no_line_is_claimed

  cat /sys/class/gpio/GPIO5/value > /dev/null
  must_fail floating_reads no_faults
  control ground 5
  sysfs 5 high
  must_fail shorts no_faults
  sysfs 24 high
  sysfs 25 high
  must_fail setup_faults no_faults
  sysfs 24 low
  control glitch
  must_fail while_busy no_faults
  sysfs 23 low
  sysfs 4 high
  sysfs 24 high
  must_fail contention no_faults
  # E falls as a data bit changes.
  i2cset -y 1 0x27 0x04 0x10 b
  must_fail hold_faults no_faults

  for gpio in "${lines[@]}"; do sysfs "$gpio" unexport; done
  use_board
}

# counts_fault FAULT COMMAND...
counts_fault() {
  use_board
  control press 0 0
  "${@:2}" > /dev/null
  must_fail "$1" no_faults
}

each_expander_fault_is_counted() {
  # The key joins bits 0 and 4. The PCF8574 lets one of them rise, and the MCP23008 drives it high, while the other is low.
  counts_fault port_shorts i2cset -y 1 0x23 0xee 0xef b
  counts_fault port_shorts eval 'i2cset -y 1 0x21 0x0a 0x01 && i2cset -y 1 0x21 0x00 0xee'
  counts_fault port_floating_reads i2cget -y 1 0x22 0x12
  counts_fault port_floating_reads i2cget -y 1 0x20 0x12
  # All of the plate's port B becomes outputs, with E high, and R/W high as well.
  counts_fault port_contention eval 'i2cset -y 1 0x20 0x15 0x60 && i2cset -y 1 0x20 0x01 0x00'
  must_fail setup_faults no_faults
  use_board
}

# pretend SCRIPT COMMAND...: a check of a program that is only this script
pretend() {
  bash -c "$1" > out 2> err &
  pid=$!
  trap kill_program EXIT
  "${@:2}"
}

each_check_can_fail() {
  patience=5
  must_fail 'gave up' shows hello
  must_fail 'gave up' shows_somewhere hello
  must_fail 'not all low' leaves_pins low 26
  must_fail 'gave up' pretend 'exec sleep 100' tap 1
  must_fail 'gave up' pretend 'exec sleep 100' exits_with 0
  must_fail 'ended while' pretend 'echo 03456' prints 0345
  must_fail 'status is 3' pretend 'exit 3' ends_quietly 0
  must_fail 'standard output' pretend 'echo 0345; echo more' ends_quietly 0 0345
  must_fail 'standard error' pretend 'echo warning >&2' ends_quietly 0
  must_fail 'lacks' pretend 'echo cause >&2; exit 1' refuses cause remedy
  must_fail 'stack trace' pretend 'printf "cause\n\tat Main\n" >&2; exit 1' refuses cause
  echo $'cause\ncause' > err
  must_fail 'lacks' reported_once cause remedy
  must_fail 'more than one' reported_once cause
  echo $'pressed 1\npressed 3' > out
  must_fail 'are 13' presses_are 123

  sysfs 0 export
  must_fail 'touched its pins' pretend 'while sleep 3; do cat /sys/class/gpio/GPIO0/value; done' makes_no_pin_access
  sysfs 0 unexport
}
