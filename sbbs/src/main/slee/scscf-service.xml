<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE service-xml PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Service 1.1//EN"
    "http://java.sun.com/dtd/slee-service_1_1.dtd">
<service-xml>
  <service>
    <service-name>scscf</service-name>
    <service-vendor>org.mayday</service-vendor>
    <service-version>1</service-version>
    <root-sbb>
      <sbb-name>scscf</sbb-name>
      <sbb-vendor>org.mayday</sbb-vendor>
      <sbb-version>1</sbb-version>
    </root-sbb>
    <default-priority>0</default-priority>
  </service>
</service-xml>
