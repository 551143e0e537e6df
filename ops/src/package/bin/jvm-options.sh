# Read by the mayday command: sets jvm_options for a node. JAVA_OPTS comes after them, and so overrides them.

given="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}"

# True if the operator has chosen no collector, and no size but the heap's limit.
heap_is_ours_to_size() {
  case "$given" in
  *-Xm[sn]* | *NewSize* | *NewRatio=* | *HeapSize=* | *HeapFreeRatio=* | *InitialRAM* | *Use*GC* | *@*) return 1 ;;
  esac
}

# The heap's limit in MiB, but at most 384. Nothing if the JVM refuses one of these options.
first_heap() {
  limit=$(printf '%s\n' "$given" | tr ' ' '\n' | grep -E '^-(Xmx|XX:M..RAM)' || true)
  # shellcheck disable=SC2086 # The options are several words.
  "$java" "$@" $limit -XX:+PrintFlagsFinal -version 2>/dev/null |
    awk '$2 == "MaxHeapSize" { mib = int($4 / 2 ^ 20); print (mib < 384 ? mib : 384) }'
}

jvm_options=
archive=
if [ "${1:-}" = run ] || [ "${1:-}" = bench ]; then
  # A call runs much code once each. With the usual inlining, compiling it starves a cold node of CPU.
  jvm_options="-XX:FreqInlineSize=120 -XX:InlineSmallCode=1200 -XX:MaxInlineLevel=12"
  # A JVM that has run out of memory may have lost any thread, so it ends and is restarted.
  jvm_options="$jvm_options -XX:+ExitOnOutOfMemoryError"
  # An import is admitted by the heap in use, so an idle node must collect the garbage of the last one.
  jvm_options="$jvm_options -XX:G1PeriodicGCInterval=30000"
  # Final code takes the room of the first, profiled code. Few malloc arenas keep less, too.
  jvm_options="$jvm_options -XX:-SegmentedCodeCache"
  export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"
  # Netty would take 4 MiB for its first buffer, and now takes 256 KiB.
  jvm_options="$jvm_options -Dio.netty.allocator.maxOrder=5"
  if heap_is_ours_to_size; then
    # The heap is to grow for live data only. Left alone, G1 doubles it whenever an import keeps the collector busy,
    # and then fills it with the garbage of calls.
    jvm_options="$jvm_options -XX:+UseG1GC -XX:GCTimeRatio=1 -XX:MinHeapFreeRatio=10 -XX:MaxHeapFreeRatio=25"
    jvm_options="$jvm_options -XX:+UnlockExperimentalVMOptions -XX:G1ExpandByPercentOfAvailable=0"
    jvm_options="$jvm_options -XX:MinHeapSize=96m -XX:G1HeapRegionSize=1m -XX:MetaspaceSize=96m -Dmayday.sizesHeap=true"
    # About a quarter is young, and the old objects are not marked again and again because the tables fill half the heap.
    jvm_options="$jvm_options -XX:G1NewSizePercent=20 -XX:G1MaxNewSizePercent=28 -XX:MaxTenuringThreshold=2"
    jvm_options="$jvm_options -XX:-G1UseAdaptiveIHOP -XX:InitiatingHeapOccupancyPercent=72 -XX:G1ReservePercent=5"
  fi
  # The compiler frees much that malloc would keep. Java has this option since 17.0.9.
  for trim in -XX:TrimNativeHeapInterval=5000 ''; do
    # shellcheck disable=SC2086
    heap=$(first_heap $jvm_options $trim)
    [ -z "$heap" ] || break
  done
  if [ -z "$heap" ]; then
    # Another JVM may not know them, and must still run the node.
    jvm_options=
  elif heap_is_ours_to_size; then
    # Room to load large tables at once. A node with small ones gives it back. With more than four times
    # MinHeapSize, G1 would take it again at the first busy moment.
    jvm_options="$jvm_options $trim -XX:InitialHeapSize=${heap}m"
  else
    jvm_options="$jvm_options $trim"
  fi
  [ ! -r "$home/lib/classes.jsa" ] || archive=$home/lib/classes.jsa
fi
