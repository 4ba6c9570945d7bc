# shellcheck shell=bash
# Input devices, played through uinput by DevicePlayer.
# cases: {amd64,armhf}/linux/device_{main_job,is_grabbed,barcode,during_a_stall,overflow,plugged_again,knob}
# cases: amd64/linux/device_without_permission amd64/diozero/device_needs_linux_board

pad='Number Pad'

# The player ends with the case, when its input closes, and its devices go with it.
start_player() {
  local jars=(/work/lib/*.jar)
  coproc player {
    exec java $jvm -cp "$(IFS=: && echo "${jars[*]}")" io.github.charpanel.kerneltest.DevicePlayer
  }
  await "the last case's devices to go" no_played_device
}

no_played_device() {
  ! grep -qsxE "$pad|rotary" /sys/class/input/event*/device/name
}

# play DEVICE STEP...
play() {
  echo "$1: ${*:2}" >&"${player[1]}"
  read -r -t "$patience" -u "${player[0]}" || fail "the player did not play: $*"
}

# plug_in DEVICE: as udev would leave it; its file is then in $event_file
plug_in() {
  play "$1" plug
  event_file=$(grep -lx "$1" /sys/class/input/event*/device/name | cut -d/ -f5)
  event_file=/dev/input/$event_file
  chgrp 1000 "$event_file"
  chmod 660 "$event_file"
}

# read_devices DEVICE...: plugs them in, and starts a program that prints their events
read_devices() {
  local device
  start_player
  for device; do plug_in "$device"; done
  user_program DeviceKeys "$@"
  prints ready
  await "the program to rest" is_asleep
}

stop_program() {
  suspend_program
}

# ends_with_events EVENT...: these are all that it has printed, apart from the releases
ends_with_events() {
  play "$pad" 1
  exits_with 0
  [[ $(grep -v ^released out | xargs) == "ready $*" ]] || fail "the events are not: $*"
}

# The pad wraps each digit in taps of NumLock (69). A wrong digit is taken back with backspace (14).
device_main_job() {
  start_player
  plug_in "$pad"
  example please-enter "${i2c_lcd[@]}" --input-device "$pad"
  shows 'Please Enter:'
  play "$pad" 69 79 69 69 76 69 69 77 69
  shows 'Please Enter:' 156
  play "$pad" 14 69 73 69 96
  prints 'entered: 159'
  stops_quietly 'entered: 159'
}

device_is_grabbed() {
  local other
  read_devices "$pad"
  exec {other}< "$event_file"
  play "$pad" 79
  prints 'released 1'
  ! read -t 0 -u "$other" || fail "another reader got the keys"
  ends_with_events 1
  play "$pad" 79
  read -t 0 -u "$other" || fail "the device is still grabbed"
}

# The first thing that the program ever reads, and more than twice the kernel's buffer.
device_barcode() {
  read_devices "$pad"
  play "$pad" {2..11} {2..11} {2..11} {2..11} 28
  ends_with_events {1..9} 0 {1..9} 0 {1..9} 0 {1..9} 0 '#'
  reported_nothing
}

# Only the kernel's times can tell the hold from the taps.
device_during_a_stall() {
  read_devices "$pad"
  stop_program
  play "$pad" 79 +76
  pause 0.7
  play "$pad" -76 73 96
  pause 1
  kill -CONT "$pid"
  ends_with_events 1 5 held 5 9 '#'
  reported_nothing
}

# The kernel keeps 63 events, and a tap is four. So 16 taps overflow it with their last event.
device_overflow() {
  read_devices "$pad"
  stop_program
  play "$pad" 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 80 81
  kill -CONT "$pid"
  ends_with_events ambiguous 2 3
}

has_opened_device() {
  [[ $(ls -l /proc/"$pid"/fd) == *"$event_file"* ]] && is_asleep
}

device_plugged_again() {
  start_player
  user_program DeviceKeys "$pad"
  prints ready
  await "the absence to be reported" grep -q 'plugged in' err
  plug_in "$pad"
  await "the device to be opened" has_opened_device
  play "$pad" 79
  prints 'released 1'
  play "$pad" unplug
  prints ambiguous
  # This one takes the pad's number.
  plug_in rotary
  plug_in "$pad"
  await "the device to be opened again" has_opened_device
  play "$pad" 80
  ends_with_events 1 ambiguous 2
}

# The knob and its push are two devices. The knob is given by a link, as udev makes them.
device_knob() {
  start_player
  plug_in "$pad"
  plug_in rotary
  ln -s "$event_file" knob
  user_program DeviceKeys "$PWD/knob" "$pad"
  prints ready
  play rotary turn=1
  prints 'released CLOCKWISE'
  stop_program
  play rotary turn=2
  play "$pad" 116
  play rotary turn=-1
  kill -CONT "$pid"
  ends_with_events CLOCKWISE CLOCKWISE CLOCKWISE SELECT ANTICLOCKWISE
  reported_nothing
}

device_without_permission() {
  start_player
  play "$pad" plug
  example keys --input-device "$pad"
  refuses "$pad" 'no permission' 'group input'
}

device_needs_linux_board() {
  example keys --input-device "$pad"
  refuses "$pad" 'no input devices' LinuxBoard
}
