# Read by the mayday command: the JVM's options for a node. JAVA_OPTS comes after them, and so overrides them.
jvm_options=
case "${1:-}" in
run | bench)
  # A call's objects die young. A young generation of fixed size keeps the pauses short, and the process small.
  jvm_options="-XX:NewSize=128m -XX:MaxNewSize=128m"
  # The heap grows for live data. Left alone, G1 doubles it whenever an import or a flood keeps the collector busy.
  jvm_options="$jvm_options -XX:+UnlockExperimentalVMOptions -XX:G1ExpandByPercentOfAvailable=0"
  jvm_options="$jvm_options -XX:MinHeapFreeRatio=20 -XX:MaxHeapFreeRatio=40 -XX:GCTimeRatio=1"
  if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
    jvm_options="$jvm_options -XX:+UseTransparentHugePages"
  fi
  # shellcheck disable=SC2086 # Another JVM may not know them, and must still run the node.
  "$java" $jvm_options -version >/dev/null 2>&1 || jvm_options=
  ;;
esac
