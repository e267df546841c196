# How Java is found and started, for the launchers of the checkout and of the zip. $launcher is this file's folder.

fail() {
    echo "cinch: $1" >&2
    exit 1
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || fail "no java found; install Java 17 or later, or set JAVA_HOME"

# In the C locale, Java can't open a file with an accent in its name.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# Large pages spare most page faults and TLB misses. Where Linux gives them only on request, ask.
flags=
if read -r pages 2>/dev/null </sys/kernel/mm/transparent_hugepage/enabled; then
    case $pages in
        *"[madvise]"*) flags=-XX:+UseTransparentHugePages ;;
    esac
fi
case "${CINCH_JAVA_OPTS-} ${JDK_JAVA_OPTIONS-} ${JAVA_TOOL_OPTIONS-}" in
    *-XX:+Use*GC*) ;;
    *) flags="$flags -XX:+UseSerialGC" ;;
esac

# usage: archive_classes JAR MODELS FOLDER
# Archives the classes that a conversion and some solves load, as FOLDER/classes.jsa. Without that Cinch only starts
# more slowly. A static dump is needed: a dynamic one leaves out picocli, whose class files are of an old version.
archive_classes() (
    jar=$1 models=$2 folder=$3
    unset cinch_options
    cp "$models/blend.nl" "$folder" &&
        list_classes convert "$models/depots.lp" "$folder/depots.mps.gz" &&
        list_classes solve "$folder/depots.mps.gz" --json --time-limit 60 --solution "$folder/depots.sol" &&
        list_classes solve "$folder/depots.mps.gz" --set heuristics.effort=10 --set localsearch.enabled=false &&
        list_classes solve "$models/machines.lp" --set heuristics.effort=0.2 --set limits.work=30000000 &&
        list_classes solve "$models/portfolio.lp" &&
        list_classes solve "$models/average.smt2" --json &&
        list_classes flatzinc -f -a -s -t 60000 "$models/queens.fzn" &&
        list_classes solve "$folder/depots.mps.gz" --threads 2 --set threads.soloWork=0 --set threads.roundWork=1000 \
            --set cuts.enabled=false --set heuristics.enabled=false &&
        list_classes "$folder/blend" -AMPL timelim=60 &&
        "$java" "@$launcher/jvm.options" $flags -Xshare:dump -XX:SharedClassListFile="$folder/classes.list" \
            -XX:SharedArchiveFile="$folder/classes.jsa" -cp "$jar"
)

# Adds the classes that a command loads to the list, without the numbers that are unique only within one run.
list_classes() {
    "$java" "@$launcher/jvm.options" $flags -XX:DumpLoadedClassList="$folder/loaded" -jar "$jar" "$@" &&
        sed 's/ id: [0-9]*$//' "$folder/loaded" >>"$folder/classes.list"
}

# usage: run_cinch JAR ARCHIVE ARGUMENT...
# Naming an archive that is missing would also turn off the one that comes with Java.
run_cinch() {
    jar=$1 archive=$2
    shift 2
    [ -s "$archive" ] || archive=
    set -f
    exec "$java" "@$launcher/jvm.options" $flags ${archive:+"-XX:SharedArchiveFile=$archive"} ${CINCH_JAVA_OPTS-} \
        -jar "$jar" "$@"
}
