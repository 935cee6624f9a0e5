#!/bin/sh
# Packs the products that "./build --package" has built into target/packages. JAVA_HOME is the JDK for the runtime.
set -eu

script=$(readlink -f "$0")
root=${script%/releng/*}
. "$root/releng/checkout.sh"

# What the bundles use or import. The charsets are for tables saved in a national encoding.
MODULES=java.compiler,java.desktop,java.instrument,java.logging,java.management,java.naming,java.scripting,java.sql
MODULES=$MODULES,java.xml,jdk.charsets,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs

name=phasebench-$(sed -n 's|^  <version>\([0-9.]*\).*|\1|p' "$root/pom.xml")
packages=$root/target/packages
work=$root/target/packing
folder=$work/$name

# Starts the folder afresh from the product $1, without p2's records, which nothing in the product reads.
assemble() {
    rm -rf "$work"
    mkdir -p "$folder/configuration"
    cp -Rp "$1/plugins" "$1/licences" "$root/examples" "$root/docs" "$folder"
    cp "$1/configuration/config.ini" "$folder/configuration"
    find "$root" -maxdepth 1 -name '*.md' -exec cp {} "$folder" \;
    find "$folder/examples" "$folder/docs" \( -name '*.bak' -o -name target \) -prune -exec rm -rf {} +
}

assemble_unix() {
    assemble "$1"
    cp -Rp "$1/phasebench" "$1/lib" "$folder"
    chmod 755 "$folder/phasebench"
}

add_runtime() {
    "$JAVA_HOME/bin/jlink" --add-modules "$MODULES" --no-header-files --no-man-pages --output "$folder/runtime"
    grep -E '^(IMPLEMENTOR|JAVA_RUNTIME_VERSION|SOURCE_REPO)=' "$JAVA_HOME/release" >>"$folder/runtime/release"
    # The workbench's class cache builds on this one.
    "$folder/runtime/bin/java" -Xshare:dump -Xlog:disable >/dev/null
    sh "$folder/lib/make-class-cache.sh" "$folder/cache"
}

# tar keeps the files' dates to the second, which the class cache depends on.
pack_tar() {
    chmod -R u+w,a+rX,go-w "$folder"
    case $(tar --version) in
        *GNU*) owner='--owner=0 --group=0' ;;
        *) owner='--uid 0 --gid 0' ;;
    esac
    tar -C "$work" $owner -czf "$packages/$name-$1.tar.gz" "$name"
}

pack_zip() {
    "$JAVA_HOME/bin/jar" --create --no-manifest --file "$packages/$name-$1.zip" -C "$2" .
}

rm -rf "$packages"
mkdir -p "$packages"

if [ "$(uname -sm)" = "Linux x86_64" ]; then
    assemble_unix "$linux_product"
    add_runtime
    pack_tar linux-x86_64
else
    echo "The Linux archive is left out: its Java runtime can be made only on Linux x86_64." >&2
fi

assemble_unix "$mac_product"
pack_tar macos-aarch64

assemble "$windows_product"
cp "$windows_product/phasebench.cmd" "$folder"
pack_zip windows-x86_64 "$work"

rm -rf "$work"
cp -R "$built/repository" "$work"
cp -R "$windows_product/licences" "$work"
pack_zip p2-site "$work"

rm -rf "$work"
ls "$packages"/*
