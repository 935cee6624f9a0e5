<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension id="org.phasebench.benchmarks.window" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.phasebench.benchmarks.WindowBenchmark"/>
    </application>
  </extension>
</fragment>
