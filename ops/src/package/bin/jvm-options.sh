# Read by the mayday command: the JVM's options for a node. JAVA_OPTS comes after them, and so overrides them.
jvm_options=
case "${1:-}" in
run | bench)
  # A call's objects die young. A small young generation keeps them in the CPU's caches, and the process small.
  jvm_options="-XX:NewSize=48m -XX:MaxNewSize=48m"
  # The heap grows for live data, and not for the garbage of an import.
  jvm_options="$jvm_options -XX:GCTimeRatio=1 -XX:MinHeapFreeRatio=15 -XX:MaxHeapFreeRatio=40"
  if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
    jvm_options="$jvm_options -XX:+UseTransparentHugePages"
  fi
  ;;
esac
