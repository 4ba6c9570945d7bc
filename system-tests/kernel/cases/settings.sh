# shellcheck shell=bash
# Stored settings on ext4: power cuts, a disk that takes no more, and a restart.
# cases: amd64/linux/{power_cuts,power_cuts_without_syncs,disk_takes_no_more,irrigation_across_a_restart}

power_cuts() {
  new_disk /tmp/disk
  account=0 user_program PowerCuts /tmp/disk with-syncs
  patience=300 exits_with 0
  # Cuts that all fell between two saves would prove little.
  grep -E '^100 cuts lost nothing: [1-9][0-9]* left a save halfway' out || fail "no cut fell within a save"
  reported_nothing
}

power_cuts_without_syncs() {
  new_disk /tmp/disk
  account=0 user_program PowerCuts /tmp/disk without-syncs
  patience=300 exits_with 1
  grep -E '^cut [0-9]+ lost data' out || fail "it failed for another reason"
  reported_nothing
}

# thermostat_on_disk: starts with a set point of 22.5 in the file
thermostat_on_disk() {
  example thermostat "${i2c_lcd[@]}" "${keypad[@]}" --settings /tmp/disk/settings
  shows_somewhere 22.5
}

saving_fails() {
  tap '##19#'
  shows_somewhere "$1"
  [[ $(< /tmp/disk/settings) == $'format = 1\nset-point = 22.5' ]] || fail "the file has changed"
  pause 1
  tap '#'
  shows_somewhere 22.5
}

disk_takes_no_more() {
  new_disk /tmp/disk
  printf '%s\n' 'format = 1' 'set-point = 22.5' > /tmp/disk/settings
  chown 1000:1000 /tmp/disk/settings
  thermostat_on_disk
  ! dd if=/dev/zero of=/tmp/disk/filler bs=4k 2> /dev/null || fail "the disk did not fill up"
  sync
  saving_fails 'disk full'
  kill_program

  rm /tmp/disk/filler
  mount -o remount,ro /tmp/disk
  use_board
  thermostat_on_disk
  saving_fails read-only
  mount -o remount,rw /tmp/disk
  tap '#19#'
  prints 'set point: 19.0'
  grep -qx 'set-point = 19.0' /tmp/disk/settings || fail "the value was not saved once the disk could be written"

  java -jar /work/charpanel-examples.jar thermostat --board simulator --settings /tmp/disk/settings 2>&1 |
    grep 'another program has it open' || fail "a second program was not refused"
  kill -TERM "$pid"
  exits_with 143
}

irrigation_on_disk() {
  example irrigation "${i2c_lcd[@]}" "${keypad[@]}" --valve1 26 --valve2 27 --valve3 14 --valve4 3 --settings /tmp/disk/garden
}

irrigation_across_a_restart() {
  new_disk /tmp/disk
  date -s '2027-05-03 05:00:00' > /dev/null
  irrigation_on_disk
  shows_somewhere 'Valves closed'
  tap '#8##'
  shows_somewhere Start
  pause 1
  tap '#8#'
  shows_somewhere Start
  tap '8888#'
  shows_somewhere ' On'
  kill_program

  use_board
  date -s '2027-05-04 05:59:45' > /dev/null
  irrigation_on_disk
  shows 'Next Tue 06:00' 'Zone 2'
  await "the second valve" pins_are high 27
  leaves_pins low 26 14 3
  prints 'Zone 2 on'
  stops_quietly 'Zone 2 on'
  leaves_pins low 26 27 14 3
}
