# Sourced by ./build and ./phasebench, with root set to the checkout: where the product is, and whether it is current.

products=$root/releng/org.phasebench.product/target/products
# Dated at the start of the last good build. It holds a checksum of the sources' names, so that deletions count too.
stamp=$products/sources.stamp

find_sources() {
    (cd "$root" && find pom.xml .mvn targetplatform bundles features releng examples \
        \( -name target -o -name src-gen -o -name '.polyglot.*' -o -name '.tycho*' -o -name pom.tycho \) -prune \
        -o -type f "$@" -print)
}

source_names() {
    find_sources | LC_ALL=C sort | cksum
}

product_is_current() {
    [ -f "$stamp" ] && [ -z "$(find_sources -newer "$stamp")" ] && [ "$(source_names)" = "$(cat "$stamp")" ]
}
