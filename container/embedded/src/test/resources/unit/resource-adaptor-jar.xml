<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE resource-adaptor-jar PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Resource Adaptor 1.1//EN"
    "http://java.sun.com/dtd/slee-resource-adaptor-jar_1_1.dtd">
<resource-adaptor-jar>
  <resource-adaptor>
    <resource-adaptor-name>Probe</resource-adaptor-name>
    <resource-adaptor-vendor>test</resource-adaptor-vendor>
    <resource-adaptor-version>1</resource-adaptor-version>
    <resource-adaptor-type-ref>
      <resource-adaptor-type-name>Probe</resource-adaptor-type-name>
      <resource-adaptor-type-vendor>test</resource-adaptor-type-vendor>
      <resource-adaptor-type-version>1</resource-adaptor-type-version>
    </resource-adaptor-type-ref>
    <resource-adaptor-classes>
      <resource-adaptor-class>
        <resource-adaptor-class-name>org.mayday.container.fixture.StubAdaptor</resource-adaptor-class-name>
      </resource-adaptor-class>
    </resource-adaptor-classes>
    <config-property>
      <config-property-name>greeting</config-property-name>
      <config-property-type>java.lang.String</config-property-type>
    </config-property>
  </resource-adaptor>
</resource-adaptor-jar>
