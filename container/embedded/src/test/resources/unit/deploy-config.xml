<?xml version="1.0" encoding="UTF-8"?>
<deploy-config>
  <ra-entity resource-adaptor-id="ResourceAdaptorID[name=Probe,vendor=test,version=1]" entity-name="probe">
    <properties>
      <property name="greeting" type="java.lang.String" value="hello"/>
    </properties>
    <ra-link name="probe"/>
  </ra-entity>
</deploy-config>
