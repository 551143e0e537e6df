# Read by the mayday command: sets jvm_options for a node. JAVA_OPTS comes after them, and so overrides them.

# True if the operator has chosen no collector, and no size but the heap's limit.
heap_is_ours_to_size() {
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
  *-Xm[sn]* | *NewSize=* | *NewRatio=* | *HeapSize=* | *InitialRAM* | *Use*GC* | *@*) return 1 ;;
  esac
}

jvm_options=
archive=
if [ "${1:-}" = run ] || [ "${1:-}" = bench ]; then
  # A call runs much code once each. With the usual inlining, compiling it starves a cold node of CPU.
  jvm_options="-XX:FreqInlineSize=120 -XX:InlineSmallCode=1200 -XX:MaxInlineLevel=12"
  # Out of memory, the node would live on without some of its threads. It exits instead, to be started again.
  jvm_options="$jvm_options -XX:+ExitOnOutOfMemoryError"
  # An import is admitted by the heap in use, so an idle node must collect the garbage of the last one.
  jvm_options="$jvm_options -XX:G1PeriodicGCInterval=30000"
  if heap_is_ours_to_size; then
    jvm_options="$jvm_options -XX:+UseG1GC -Xms96m -Xmn32m -XX:G1HeapRegionSize=2m -XX:GCTimeRatio=1"
    jvm_options="$jvm_options -XX:+UnlockExperimentalVMOptions -XX:G1ExpandByPercentOfAvailable=0"
    jvm_options="$jvm_options -XX:MinHeapFreeRatio=5 -XX:MaxHeapFreeRatio=50"
  fi
  if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
    jvm_options="$jvm_options -XX:+UseTransparentHugePages"
  fi
  # shellcheck disable=SC2086 # Another JVM may not know them, and must still run the node.
  "$java" $jvm_options -version >/dev/null 2>&1 || jvm_options=
  [ ! -r "$home/lib/classes.jsa" ] || archive=$home/lib/classes.jsa
fi
