# Sourced with install set to the product's folder: finds its Java, and names what the command line runs on.
. "$install/lib/find-java.sh"

fail() {
    printf '%s\n' "$@" >&2
    exit 2
}

java_home=$install/runtime
is_new_java "$java_home" java || find_java java ||
    fail "Phasebench needs Java 21 or newer, and found none. Install one, or point JAVA_HOME at it."

mac=false
[ ! -d /System/Library/CoreServices ] || mac=true

# Sets classpath to the jars that need no window, and cache_name to a name that changes with any of them or with Java.
describe_command_line() {
    classpath=
    set --
    for jar in "$install"/plugins/*.jar; do
        case ${jar##*/} in
            org.eclipse.emf.*) ;;
            org.phasebench.ui_* | org.eclipse.* | org.osgi.* | org.objectweb.* | org.apache.aries.* | jakarta.* | \
                org.apache.batik.* | org.apache.felix.* | org.apache.xml* | com.ibm.icu_* | com.sun.jna* | \
                com.github.weisj.*) continue ;;
        esac
        classpath=${classpath:+$classpath:}$jar
        set -- "$@" "$jar"
    done
    name_cache command-line "$@"
}

# The name comes from sizes and dates, not paths, so a cache stays good when its installation is moved.
name_cache() {
    kind=$1
    shift
    set -- "$java_home/lib/modules" "$@"
    if $mac; then
        sum=$(/usr/bin/stat -L -f '%z %m' "$@" 2>&1 | cksum)
    else
        sum=$(stat -L -c '%s %Y' "$@" 2>&1 | cksum)
    fi
    cache_name=$kind-${sum%% *}.classes
}

# Keeps the three newest caches of the kind $2 in the folder $1, since a user may have several installations.
remove_old_caches() {
    ls -t "$1/$2"-*.classes 2>/dev/null | sed 1,3d | while IFS= read -r old; do rm -f "$old"; done
}
