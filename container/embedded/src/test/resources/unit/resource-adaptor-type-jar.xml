<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE resource-adaptor-type-jar PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Resource Adaptor Type 1.1//EN"
    "http://java.sun.com/dtd/slee-resource-adaptor-type-jar_1_1.dtd">
<resource-adaptor-type-jar>
  <resource-adaptor-type>
    <resource-adaptor-type-name>Probe</resource-adaptor-type-name>
    <resource-adaptor-type-vendor>test</resource-adaptor-type-vendor>
    <resource-adaptor-type-version>1</resource-adaptor-type-version>
    <resource-adaptor-type-classes>
      <resource-adaptor-interface>
        <resource-adaptor-interface-name>java.lang.CharSequence</resource-adaptor-interface-name>
      </resource-adaptor-interface>
    </resource-adaptor-type-classes>
    <event-type-ref>
      <event-type-name>Step</event-type-name>
      <event-type-vendor>test</event-type-vendor>
      <event-type-version>1</event-type-version>
    </event-type-ref>
  </resource-adaptor-type>
</resource-adaptor-type-jar>
