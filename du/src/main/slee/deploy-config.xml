<?xml version="1.0" encoding="UTF-8"?>
<!--
  One entity for each resource adaptor, with a link of the same name. All take their settings from the file that the
  system property mayday.config names. An entry looks like this:

  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=NAME,vendor=org.mayday,version=1]" entity-name="mayday-x">
    <properties/>
    <ra-link name="mayday-x"/>
  </ra-entity>
-->
<deploy-config>
  <!-- Tables, API and metrics -->

  <!-- Registrations and records -->

  <!-- Diameter -->

  <!-- SIP -->
</deploy-config>
