# shellcheck shell=sh disable=SC2154,SC3013
# What the launchers of the checkout and of the zip share: finding Java, and keeping a class archive for it.
# They set $jar, $options, $warm_up and $archives, and then call start. Once there is an archive, nothing here forks.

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

real() {
    readlink -f -- "$1" 2>/dev/null || printf '%s\n' "$1"
}

# An archive serves one jar on one Java with one set of options, and Java ignores any other without a word.
# So its folder has a stamp for each of the three, with the file's path as its text and the file's time as its own.
stamp() {
    real "$2" >"$1" && touch -r "$2" "$1"
}

# Whether the stamp is true of the given file, or else of the one that it names.
holds() {
    [ -r "$1" ] && IFS= read -r path <"$1" && [ "$path" -ef "${2:-$path}" ] &&
        ! [ "$path" -nt "$1" ] && ! [ "$path" -ot "$1" ]
}

serves() {
    holds "$1/java" "$java" && holds "$1/jar" "$jar" && holds "$1/options" "$options"
}

find_archive() {
    for slot in "$archives"/* "$cache"/*; do
        if serves "$slot"; then
            return
        fi
    done
    return 1
}

# Before Java 25, an archive takes no class from a jar whose path has a space, an accent or the like.
is_awkward() {
    case $1 in
        *[!A-Za-z0-9/._+,@~-]*) [ "${major:-25}" -lt 25 ] ;;
        *) return 1 ;;
    esac
}

# Makes the archive in the given folder. If Java cannot, the stamps and the log stay, so that it is not tried at each start.
make_archive() (
    if command -v flock >/dev/null; then flock 9; fi
    # Another first run may have made it meanwhile.
    if find_archive; then exit; fi
    for old in "$1"/*; do
        if [ -f "$old/options" ] && ! { holds "$old/java" && holds "$old/jar" && holds "$old/options"; }; then
            rm -rf "$old"
        fi
    done
    new=$(real "$1")/$(date +%Y%m%d%H%M%S)-$$
    trap 'rm -rf "$new"' EXIT
    trap 'exit 130' HUP INT TERM
    mkdir "$new" && stamp "$new/java" "$java" && stamp "$new/jar" "$jar" && stamp "$new/pending" "$options" || exit
    if [ -t 2 ]; then echo "Preparing Millwright for this Java, once..." >&2; fi
    # The archive records the jar's path, which must outlast any link that this run came through.
    archived=$(real "$jar")
    if is_awkward "$archived" && ! is_awkward "$new"; then
        archived=$new/millwright.jar
        cp "$jar" "$archived" || exit
    fi
    if ! {
        "$java" "@$options" -XX:DumpLoadedClassList="$new/classes" -jar "$archived" build "$warm_up" -o "$new/trial" &&
            "$java" "@$options" -Xlog:all=warning -Xshare:dump -XX:SharedClassListFile="$new/classes" \
                -XX:SharedArchiveFile="$new/classes.jsa" -cp "$archived"
    } >"$new/log" 2>&1 </dev/null; then
        rm -f "$new/classes.jsa"
    fi
    rm -rf "$new/trial"
    # The last stamp shows other runs that it is ready.
    mv "$new/pending" "$new/options" && trap - EXIT
) 9>"$1/.lock"

# Whether the folder can be written, and keeps times finely enough for a stamp.
is_usable() {
    probe=$1/.probe-$$
    { mkdir -p "$1" && touch "$1/.lock" && stamp "$probe" "$jar" && holds "$probe" &&
        stamp "$probe" "$java" && holds "$probe" && stamp "$probe" "$options" && holds "$probe"; } 2>/dev/null
    usable=$?
    rm -f "$probe" 2>/dev/null
    return $usable
}

prepare() {
    check_java
    if is_awkward "$(real "$jar")" && ! is_awkward "$cache"; then
        set -- "$cache" "$archives"
    else
        set -- "$archives" "$cache"
    fi
    for folder; do
        if is_usable "$folder"; then
            make_archive "$folder" || :
            break
        fi
    done
    find_archive || slot=/dev/null
}

start() {
    find_java
    cache=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/millwright
    find_archive || prepare
    if [ -f "$slot/millwright.jar" ]; then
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
