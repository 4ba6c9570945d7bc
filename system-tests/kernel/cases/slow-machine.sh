# shellcheck shell=bash
# A person who types at their own pace, on a slow machine with the JVM's default flags and heap.
# cases: slow/{diozero,linux}/{codes_at_a_persons_pace,stops_between_keys,stops_during_keys,knob_while_stopped}

# The taps last 60 to 150 ms, whatever the program does.

# hold KEY: the first half of a tap
hold() {
  key press "$1" control
  pause "0.0$((30 + RANDOM % 46))"
}

# let_go KEY: the second half, and a gap of 100 to 400 ms
let_go() {
  pause "0.0$((30 + RANDOM % 46))"
  key release "$1" control
  pause "0.$((100 + RANDOM % 300))"
}

# type_keys KEYS [DURING] [BETWEEN]: runs these commands while each key is down, and after it
type_keys() {
  local i
  for ((i = 0; i < ${#1}; i++)); do
    hold "${1:i:1}"
    ${2:-}
    let_go "${1:i:1}"
    ${3:-}
  done
}

# stop_for SECONDS
stop_for() {
  kill -STOP "$pid"
  pause "$1"
  kill -CONT "$pid"
}

# enters_codes [DURING] [BETWEEN]: each is confirmed the first time
enters_codes() {
  local code entered=()
  RANDOM=159 # so that each run has the same taps
  jvm='' example please-enter "${i2c_lcd[@]}" "${keypad[@]}"
  shows 'Please Enter:'
  for code in 159 2580 0345 77; do
    type_keys "$code#" "$@"
    prints "entered: $code"
    entered+=("entered: $code")
    type_keys '*'
    shows 'Please Enter:'
  done
  drop_diozeros_stop_message
  stops_quietly "${entered[@]}"
}

codes_at_a_persons_pace() {
  enters_codes
}

stops_between_keys() {
  enters_codes '' 'stop_for 0.3'
}

stops_during_keys() {
  enters_codes 'stop_for 0.07'
}

# turn_while_stopped DETENTS: and push
turn_while_stopped() {
  await "the knob to rest" rests gpio_reads
  : > out
  suspend_program
  turn "$1" 14 26 0.02
  control ground 27
  pause 0.1
  control lift 27
  pause 0.1
  kill -CONT "$pid"
}

loses_nothing_of() {
  turn_while_stopped "$1"
  await "the push" grep -qai 'released select' out
  [[ $(grep -cai 'pressed clockwise' out) == "$1" ]] || fail "there are not $1 detents"
  ! grep -qaiE 'anticlockwise|ambiguous|held' out || fail "there is more than the person did"
}

knob_while_stopped() {
  jvm='' example keys --knob 14,26,27
  prints ready
  if [[ $board == linux ]]; then
    loses_nothing_of 10
  else
    # Diozero uses the kernel's older interface, whose buffer holds 16 edges of a line.
    loses_nothing_of 7
    turn_while_stopped 10
    await "the full buffer to be made known" grep -qa ambiguous out
    ! grep -qai anticlockwise out || fail "a detent was reversed"
  fi
  kill -TERM "$pid"
  exits_with 143
}
