# shellcheck shell=bash
# The LCD buses that the main job leaves out, and repair.
# cases: amd64/{diozero,linux}/{lcd_on_spi,lcd_on_eight_pins,healing}

lcd_on_spi() {
  lcd=spi
  example show --spi 0:0 hello
  ends_quietly 0
  shows hello
}

lcd_on_eight_pins() {
  lcd=gpio
  example show --rs 25 --rw 4 --e 24 --data 8,9,10,11,23,17,18,22 --busy-flag 'Eight pins' 'and a busy flag'
  ends_quietly 0
  shows 'Eight pins' 'and a busy flag'
  count gpio_reads
  ((count > 0)) || fail "the busy flag was never read"
  leaves_pins low 24
}

has_changed() {
  [[ $(counters "$1") != "$2" ]]
}

# While a cursor shows, a round comes in slices about 40 ms apart, and the pause after it is only about 160 ms.
# A slice that is late because the program was busy is no pause, and a pause that is nearly over is let pass.
round_has_ended() {
  local now=${EPOCHREALTIME/./}
  count i2c_bytes
  [[ $count == "$last_count" ]] || last_count=$count quiet_since=$now asleep_since=$now
  is_asleep || asleep_since=$now
  ((now - asleep_since > 80000 && now - quiet_since < 130000))
}

await_repair() {
  local last_count= quiet_since asleep_since poll=0.005
  await "a round of repair" has_changed i2c_bytes "$(counters i2c_bytes)"
  await "its end" round_has_ended
}

# An accident in the middle of a round would itself be counted as a fault.
between_repairs() {
  await_repair
  control "$1"
}

healing() {
  example please-enter "${i2c_lcd[@]}" "${keypad[@]}" --heal 500
  shows 'Please Enter:'
  tap 1
  shows 'Please Enter:' 1

  between_repairs glitch
  await_repair
  tap 2
  shows 'Please Enter:' 12

  between_repairs power-cycle
  shows 'Please Enter:' 12

  between_repairs unplug
  control power-cycle
  tap 3
  await "the outage to be reported" grep -q 'nothing answers' err
  control plug
  shows 'Please Enter:' 123

  kill -TERM "$pid"
  exits_with 143
  reported_once LCD 'nothing answers'
}
