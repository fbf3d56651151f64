# shellcheck shell=sh disable=SC2154,SC3013
# What the launchers of the checkout and of the zip share: finding Java, and keeping a class archive for it.
# They set $jar, $options, $warm_up and $archives, and then call start.

# Java takes the encoding of arguments and file names from the locale, and ASCII would lose every Ø and ±.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

give_up() {
    printf 'millwright: %s\n' "$1" >&2
    exit 3
}

find_java() {
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || give_up "JAVA_HOME is $JAVA_HOME, which has no bin/java; point it to Java 17 or later"
        return
    fi
    rest=${PATH:-}:
    while [ -n "$rest" ]; do
        java=${rest%%:*}/java
        rest=${rest#*:}
        if [ -f "$java" ] && [ -x "$java" ]; then
            return
        fi
    done
    give_up "Java was not found; install Java 17 or later, and put it on the PATH or set JAVA_HOME"
}

check_java() {
    said=$("$java" -version 2>&1) || give_up "$java does not start; it needs to be Java 17 or later. It said: $said"
    version=${said#*version \"}
    version=${version%%\"*}
    major=${version%%[!0-9]*}
    if [ -n "$major" ] && [ "$major" -lt 17 ]; then
        give_up "$java is Java $version; install Java 17 or later, and put it on the PATH or set JAVA_HOME"
    fi
}

# An archive serves one jar on one Java with one set of options, so the listing of those three files names its folder.
archive_name() {
    LC_ALL=C TZ=UTC ls -lLin -- "$@" 2>/dev/null | cksum | tr ' ' -
}

remove_stale_archives() {
    for list in "$1"/*/made-for; do
        { read -r old_java && read -r old_jar && read -r old_options; } <"$list" || continue
        [ "$list" = "$1/$(archive_name "$old_java" "$old_jar" "$old_options")/made-for" ] || rm -rf "${list%/*}"
    done
}

# Fills the folder $slot. If Java cannot make the archive, the folder stays with its log, so that it is not tried at each start.
make_archive() (
    trap 'rm -rf "$slot"; exit 130' HUP INT TERM
    if [ -t 2 ]; then echo "Preparing Millwright for this Java, once..." >&2; fi
    printf '%s\n' "$java" "$jar" "$options" >"$slot/made-for"
    remove_stale_archives "${slot%/*}"
    if [ "$archives" = "$cache" ]; then
        cp "$jar" "$slot/millwright.jar" && jar=$slot/millwright.jar
    fi
    {
        "$java" "@$options" -XX:DumpLoadedClassList="$slot/classes" -jar "$jar" build "$warm_up" -o "$slot/trial" &&
            "$java" "@$options" -Xlog:all=warning -Xshare:dump -XX:SharedClassListFile="$slot/classes" \
                -XX:SharedArchiveFile="$slot/new.jsa" -cp "$jar" &&
            mv "$slot/new.jsa" "$slot/classes.jsa"
    } >"$slot/log" 2>&1 </dev/null
    rm -rf "$slot/trial"
)

start() {
    find_java
    cache=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/millwright
    # Java 17 archives no class from a jar whose path has a space, an accent or the like, so the cache gets a copy.
    case $jar in *[!A-Za-z0-9/._+,@~-]*) archives=$cache ;; esac
    name=$(archive_name "$java" "$jar" "$options")
    slot=$archives/$name
    [ -d "$slot" ] || slot=$cache/$name
    if [ ! -d "$slot" ]; then
        check_java
        { mkdir -p "$archives" && [ -w "$archives" ] && slot=$archives/$name || mkdir -p "$cache"; } 2>/dev/null || :
        # Of two first runs at once, only one makes the folder. The other goes on without an archive.
        if mkdir "$slot" 2>/dev/null; then make_archive || :; fi
    fi
    if [ -f "$slot/classes.jsa" ] && [ "$slot/millwright.jar" -nt "$jar" ]; then
        jar=$slot/millwright.jar
    fi
    set -f
    # shellcheck disable=SC2086
    set -- ${MILLWRIGHT_OPTS:-} -jar "$jar" "$@"
    if [ -f "$slot/classes.jsa" ]; then
        set -- -XX:SharedArchiveFile="$slot/classes.jsa" "$@"
    fi
    exec "$java" "@$options" "$@"
}
