# Read by the mayday command: the JVM's options for a node. JAVA_OPTS comes after them, and so overrides them.
jvm_options=
case "${1:-}" in
run | bench)
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
  *-Xm[snx]* | *HeapSize* | *RAM*) ;;
  *)
    # Unless the operator sizes the heap, it grows for live data only. Left alone, G1 doubles it whenever an import
    # keeps the collector busy, and then fills it with the garbage of calls.
    jvm_options="-Xms512m -Xmn128m -XX:GCTimeRatio=1"
    jvm_options="$jvm_options -XX:+UnlockExperimentalVMOptions -XX:G1ExpandByPercentOfAvailable=0"
    ;;
  esac
  # A call runs much code once each. Less inlining keeps that code small, and halves the compiler's work.
  jvm_options="$jvm_options -XX:FreqInlineSize=60 -XX:InlineSmallCode=600 -XX:MaxInlineLevel=6"
  if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
    jvm_options="$jvm_options -XX:+UseTransparentHugePages"
  fi
  # shellcheck disable=SC2086 # Another JVM may not know them, and must still run the node.
  "$java" $jvm_options -version >/dev/null 2>&1 || jvm_options=
  ;;
esac
