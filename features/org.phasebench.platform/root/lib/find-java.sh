# Sourced by the start script and by the build.

# Succeeds if the folder $1 holds Java 21 or newer with the tool $2. Reading "release" is faster than starting Java.
is_new_java() {
    [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
    while IFS='="' read -r key _ value; do
        if [ "$key" = JAVA_VERSION ]; then
            java_version=${value%%[!0-9]*}
            [ "$java_version" -ge 21 ]
            return
        fi
    done <"$1/release"
    return 1
}

# Sets java_home and java_version to the first Java 21+ with the tool $1: in JAVA_HOME, on the PATH, or in the usual folders.
find_java() {
    java_home=${JAVA_HOME:-}
    is_new_java "$java_home" "$1" && return
    if java_home=$(command -v "$1") && java_home=$(readlink -f "$java_home"); then
        java_home=${java_home%/bin/*}
        is_new_java "$java_home" "$1" && return
    fi
    for java_home in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
        is_new_java "$java_home" "$1" && return
    done
    return 1
}
