# Sourced by the start script: starts the workbench in Equinox.

require_desktop() {
    project=FILE.phasebench
    for argument; do
        case $argument in *.phasebench) project=$argument ;; esac
    done
    [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] || fail "There is no display, so the workbench cannot open." \
        "To calculate a project without one: phasebench run $project" \
        "For the other commands: phasebench --help"
    if libraries=$(/sbin/ldconfig -p 2>/dev/null); then
        case $libraries in
            *libgtk-3.so*) ;;
            *) fail "The workbench needs GTK 3. On Debian or Ubuntu: sudo apt-get install libgtk-3-0" ;;
        esac
    fi
}

# Sets bundles to whatever is in plugins/ now, with the product's start levels, and finds the launcher and framework.
list_bundles() {
    bundles=$(tr , '\n' <"$install/configuration/config.ini" |
        sed -n 's/.*file\\:\(.*@[0-9]*\)\\:start$/\1:start/p' | tr '\n' ,)
    for jar in "$install"/plugins/*; do
        name=${jar##*/}
        case $name in
            org.eclipse.equinox.launcher_*) launcher=$jar ;;
            org.eclipse.osgi_*) ;;
            *) case ,$bundles in *",$name@"*) ;; *) bundles=$bundles$name, ;; esac ;;
        esac
    done
}

workbench() {
    $mac || require_desktop "$@"
    # With no locale set, Java would take file names for ASCII.
    case $mac:${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in false:C | false:POSIX) export LC_ALL=C.UTF-8 ;; esac
    # The workbench is given whole paths, and each --plugins apart from its folder.
    for argument; do
        shift
        case $argument in --plugins=*) set -- "$@" --plugins && argument=${argument#*=} ;; esac
        case $argument in --plugins | /*) ;; *) argument=$PWD/$argument ;; esac
        set -- "$@" "$argument"
    done

    # Equinox caches what it learns of an installation, so each installation has its own area.
    area=$(printf %s "$install" | cksum)
    configuration=$home/configuration/${area%% *}
    mkdir -p "$configuration" "$home/cache" 2>/dev/null && [ -w "$configuration" ] ||
        fail "Phasebench cannot keep its settings in $home. Set PHASEBENCH_HOME to a folder that you can write to."
    list_bundles
    set -- --enable-native-access=ALL-UNNAMED "-Dosgi.bundles=${bundles%,}" -Dosgi.checkConfiguration=true \
        "-Dswt.library.path=$configuration" \
        -jar "$launcher" -nosplash -configuration "$configuration" -data "$home/workspace" "$@"
    # The optimising compiler waits eight times as long as usual, or it would spend 2 s on code that only starts up.
    set -- -XX:Tier4InvocationThreshold=40000 -XX:Tier4MinInvocationThreshold=4800 -XX:Tier4CompileThreshold=120000 \
        -XX:Tier4BackEdgeThreshold=320000 -XX:InitialRAMPercentage=3 "$@"
    # With no core to spare it is left out: it would hold up the start and each keystroke for the sake of long studies.
    case $(nproc 2>/dev/null):$chosen in
        *Tiered*) ;;
        [12]:*) set -- -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m "$@" ;;
    esac
    # Our own code is compiled sooner, so that the first keystrokes are as quick as later ones.
    set -- -XX:CompileCommand=quiet '-XX:CompileCommand=CompileThresholdScaling,org.phasebench.*::*,0.1' "$@"
    # Large pages spare a growing heap most of its page faults.
    if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
        set -- -XX:+UseTransparentHugePages "$@"
    fi

    # Java writes this cache as the first workbench closes.
    if $use_cache && [ -w "$home/cache" ]; then
        name_cache workbench "$install"/plugins/*.jar
        [ -f "$home/cache/$cache_name" ] || remove_old_caches "$home/cache" workbench
        set -- -XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=$home/cache/$cache_name" "$@"
    fi
    if $mac; then
        set -- -XstartOnFirstThread -Xdock:name=Phasebench "$@"
    fi
    run_java "$@"
}
