# Read by the mayday command: sets jvm_options for a node. JAVA_OPTS comes after them, and so overrides them.

# True if the operator has not sized the heap, and the machine allows one of 1 GiB.
heap_is_ours_to_size() {
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
  *-Xm[snx]* | *Size=* | *RAM* | *GC* | *@*) return 1 ;;
  esac
  "$java" -XX:+PrintFlagsFinal -version 2>/dev/null |
    awk '$2 == "MaxHeapSize" && $4 >= 2 ^ 30 { roomy = 1 } END { exit !roomy }'
}

jvm_options=
if [ "${1:-}" = run ] || [ "${1:-}" = bench ]; then
  # A call runs much code once each. With the usual inlining, compiling it starves a cold node of CPU.
  jvm_options="-XX:FreqInlineSize=120 -XX:InlineSmallCode=1200 -XX:MaxInlineLevel=12"
  # Out of memory, the node would live on without some of its threads. It exits instead, to be started again.
  jvm_options="$jvm_options -XX:+ExitOnOutOfMemoryError"
  # An import is admitted by the heap in use, so an idle node must collect the garbage of the last one.
  jvm_options="$jvm_options -XX:G1PeriodicGCInterval=30000"
  if heap_is_ours_to_size; then
    # The heap is to grow for live data only. Left alone, G1 doubles it whenever an import keeps the collector busy,
    # and then fills it with the garbage of calls.
    jvm_options="$jvm_options -Xms768m -Xmn256m -XX:GCTimeRatio=1"
    jvm_options="$jvm_options -XX:+UnlockExperimentalVMOptions -XX:G1ExpandByPercentOfAvailable=0"
    # It would also keep 40% of the heap free, and count the young generation as used.
    jvm_options="$jvm_options -XX:MinHeapFreeRatio=5 -XX:MaxHeapFreeRatio=50"
  fi
  if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
    jvm_options="$jvm_options -XX:+UseTransparentHugePages"
  fi
  # shellcheck disable=SC2086 # Another JVM may not know them, and must still run the node.
  "$java" $jvm_options -version >/dev/null 2>&1 || jvm_options=
fi
