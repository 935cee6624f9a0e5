# Sourced by ./build and ./phasebench, with root set to the checkout: where the product is, and whether it is current.

built=$root/releng/org.phasebench.product/target
linux_product=$built/products/phasebench/linux/gtk/x86_64
windows_product=$built/products/phasebench/win32/win32/x86_64
mac_product=$built/products/phasebench/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse
product=$linux_product
[ ! -d /System/Library/CoreServices ] || product=$mac_product

# Dated at the start of the last good build. It holds a checksum of the sources' names, so that deletions count too.
stamp=$built/products/sources.stamp

# Every start pays for this, so it is one pass: a source that is newer than the file $1 is named twice.
sum_sources() {
    (cd "$root" && find pom.xml .mvn/* targetplatform bundles features releng \
        \( -name target -o -name src-gen -o -name '.?*' -o -name pom.tycho -o -name property-tables \) \
        -prune -o -type f -print -newer "$1" -print) 2>/dev/null | cksum
}

product_is_current() {
    { read -r recorded <"$stamp"; } 2>/dev/null && [ "$(sum_sources "$stamp")" = "$recorded" ]
}
