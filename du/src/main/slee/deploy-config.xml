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
  <!-- The API and the console: first, so that /health answers while the others start and stop -->
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=admin,vendor=org.mayday,version=1]" entity-name="mayday-admin">
    <properties/>
    <ra-link name="mayday-admin"/>
  </ra-entity>

  <!-- Tables and settings -->
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=config,vendor=org.mayday,version=1]" entity-name="mayday-config">
    <properties/>
    <ra-link name="mayday-config"/>
  </ra-entity>

  <!-- Call records and live calls -->
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=records,vendor=org.mayday,version=1]" entity-name="mayday-records">
    <properties/>
    <ra-link name="mayday-records"/>
  </ra-entity>

  <!-- Notifications and checks -->
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=notify,vendor=org.mayday,version=1]" entity-name="mayday-notify">
    <properties/>
    <ra-link name="mayday-notify"/>
  </ra-entity>

  <!-- Registrations -->
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=store,vendor=org.mayday,version=1]" entity-name="mayday-store">
    <properties/>
    <ra-link name="mayday-store"/>
  </ra-entity>

  <!-- Diameter -->
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=diameter,vendor=org.mayday,version=1]" entity-name="mayday-diameter">
    <properties/>
    <ra-link name="mayday-diameter"/>
  </ra-entity>

  <!-- A 5G core's PCF -->
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=n5,vendor=org.mayday,version=1]" entity-name="mayday-n5">
    <properties/>
    <ra-link name="mayday-n5"/>
  </ra-entity>

  <!-- Open5GS's info API -->
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=open5gs,vendor=org.mayday,version=1]" entity-name="mayday-open5gs">
    <properties/>
    <ra-link name="mayday-open5gs"/>
  </ra-entity>

  <!-- LoST and HELD -->
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=location,vendor=org.mayday,version=1]" entity-name="mayday-location">
    <properties/>
    <ra-link name="mayday-location"/>
  </ra-entity>

  <!-- rtpengine -->
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=media,vendor=org.mayday,version=1]" entity-name="mayday-media">
    <properties/>
    <ra-link name="mayday-media"/>
  </ra-entity>

  <!-- SIP -->
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=sip,vendor=org.mayday,version=1]" entity-name="mayday-sip">
    <properties/>
    <ra-link name="mayday-sip"/>
  </ra-entity>
</deploy-config>
