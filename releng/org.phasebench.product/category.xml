<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="phasebench" label="Phasebench"/>
  <feature id="org.phasebench.platform">
    <category name="phasebench"/>
  </feature>
  <feature id="org.phasebench.phenomena">
    <category name="phasebench"/>
  </feature>
</site>
