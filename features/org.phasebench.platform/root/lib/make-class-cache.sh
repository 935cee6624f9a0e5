#!/bin/sh
# Makes the command line's class cache in the folder $1. Java maps it, in place of reading and checking each class.
set -eu

script=$(readlink -f "$0")
install=${script%/lib/*}
. "$install/lib/installation.sh"

describe_command_line
folder=$1
cache=$folder/$cache_name
mkdir -p "$folder"

# The work folder is also the lock. A failed attempt leaves it there, which puts off the next attempt for an hour.
work=$cache.work
find "$folder" -name '*.work' -prune -mmin +60 -exec rm -rf {} +
[ ! -f "$cache" ] && mkdir "$work" 2>/dev/null || exit 0

run_java() {
    "$java_home/bin/java" -XX:-UsePerfData -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xlog:disable -Xlog:all=error:stderr \
        "-Dphasebench.install=$install" "-Dphasebench.home=$work" -cp "$classpath" "$@" >/dev/null
}

cd "$work"
set -- org.phasebench.cli.Rehearsal "$install/examples/heater-rod.phasebench"
if [ "$java_version" -ge 25 ]; then
    run_java -XX:AOTMode=record -XX:AOTConfiguration=record "$@"
    # Without adapters, which are machine code for this processor, the cache serves any computer.
    run_java -XX:AOTMode=create -XX:AOTConfiguration=record -XX:AOTCache=cache \
        -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching
else
    run_java -XX:ArchiveClassesAtExit=cache "$@"
fi

# Other runs see the whole cache or none.
mv -f cache "../$cache_name"
cd ..
rm -rf "$cache_name.work"
remove_old_caches . command-line
