# shellcheck shell=bash
# Outputs end at their safe levels, and closing always ends. The relay is on while GPIO 26 is low.
# cases: amd64/{diozero,linux}/{freed_output_keeps_its_safe_level,output_on_for_a_time,output_left_on_too_long}
# cases: amd64/{diozero,linux}/closing_action_{exits,blocks,throws}

relay_is_on() {
  user_program Relay "$board" "$1"
  prints on
  leaves_pins low 26
}

freed_output_keeps_its_safe_level() {
  local signal
  for signal in TERM:143 KILL:137; do
    use_board free_makes_input=1
    relay_is_on stay
    kill "-${signal%:*}" "$pid"
    ends_quietly "${signal#*:}" on
    leaves_pins input 26
    levels_are high 26 || fail "the relay is on after SIG${signal%:*}"
  done
}

output_on_for_a_time() {
  relay_is_on time
  patience=5 await "the relay to go off" pins_are high 26
  stops_quietly on
}

output_left_on_too_long() {
  relay_is_on forget
  patience=5 await "the relay to go off" pins_are high 26
  await "the warning" grep -q 'relay: switched off.*longest on-time' err
  kill -TERM "$pid"
  exits_with 143
}

# ends_safe STATUS WORDS...
ends_safe() {
  patience=6 exits_with "$1"
  leaves_pins high 26
  leaves_pins low 14
  reported_once "${@:2}"
}

closing_action_exits() {
  user_program Relay "$board" exit
  await "the relay" pins_are low 26
  ends_safe 3 System.exit
}

closing_action_blocks() {
  relay_is_on block
  kill -TERM "$pid"
  ends_safe 143 blocks
}

closing_action_throws() {
  relay_is_on throw
  kill -TERM "$pid"
  ends_safe 143 'the disk is full'
}
