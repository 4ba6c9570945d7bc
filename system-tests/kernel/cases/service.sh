# shellcheck shell=bash
# What a service needs: outputs that are safe after SIGKILL, and a start before the hardware is there.
# cases: amd64/{diozero,linux}/{safe_after_sigkill,starts_before_its_bus}

# As the manual's unit does it, in ExecStopPost.
safe_after_sigkill() {
  local jars=(/work/lib/*.jar)
  printf '%s\n' "board = $board" 'heater = 26' \
    'pump = GPIO27' > panel.conf
  user_program Boiler "$board"
  await "the heater and the pump" pins_are high 26 14
  kill_program
  leaves_pins high 26
  leaves_pins low 27

  start -cp "$(IFS=: && echo "${jars[*]}")" io.github.charpanel.panel.MakeSafe panel.conf heater=low pump=high
  ends_quietly 0
  leaves_pins low 26
  leaves_pins high 27
}

has_read_its_port() {
  count port_reads
  ((count > 20))
}

starts_before_its_bus() {
  watched=port_reads
  control remove-bus
  example please-enter "${i2c_lcd[@]}" --lcd-optional --keypad-optional \
    --keypad-expander pcf8574@1:0x23 --rows 4,5,6,7 --columns 0,1,2
  await "the LCD's outage" grep -q 'LCD.*no i2c-1' err
  await "the keypad's outage" grep -q 'keypad.*no i2c-1' err

  control add-bus
  await "the bus" test -e /dev/i2c-1
  chgrp 1000 /dev/i2c-1
  chmod 660 /dev/i2c-1
  # The keypad must have found its expander before the first key.
  control zero
  await "the keypad to scan" has_read_its_port
  type_the_code
  prints 'entered: 0345'
  kill -TERM "$pid"
  exits_with 143
  [[ $(wc -l < err) == 2 ]] || fail "the two outages were not reported once each"
}
