<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Finds the bundles, features and tests, which have no pom. Keep the version equal to tycho.version in pom.xml. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>5.0.2</version>
  </extension>
</extensions>
