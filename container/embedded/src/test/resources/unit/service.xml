<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE service-xml PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Service 1.1//EN"
    "http://java.sun.com/dtd/slee-service-xml_1_1.dtd">
<service-xml>
  <service>
    <service-name>Probe</service-name>
    <service-vendor>test</service-vendor>
    <service-version>1</service-version>
    <root-sbb>
      <sbb-name>Probe</sbb-name>
      <sbb-vendor>test</sbb-vendor>
      <sbb-version>1</sbb-version>
    </root-sbb>
    <default-priority>0</default-priority>
  </service>
</service-xml>
