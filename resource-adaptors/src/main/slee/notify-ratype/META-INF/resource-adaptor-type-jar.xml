<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE resource-adaptor-type-jar PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Resource Adaptor Type 1.1//EN"
    "http://java.sun.com/dtd/slee-resource-adaptor-type-jar_1_1.dtd">
<resource-adaptor-type-jar>
  <resource-adaptor-type>
    <resource-adaptor-type-name>notify</resource-adaptor-type-name>
    <resource-adaptor-type-vendor>org.mayday</resource-adaptor-type-vendor>
    <resource-adaptor-type-version>1</resource-adaptor-type-version>
    <library-ref>
      <library-name>mayday</library-name>
      <library-vendor>org.mayday</library-vendor>
      <library-version>1</library-version>
    </library-ref>
    <resource-adaptor-type-classes>
      <resource-adaptor-interface>
        <resource-adaptor-interface-name>org.mayday.ra.notify.type.NotifyProvider</resource-adaptor-interface-name>
      </resource-adaptor-interface>
    </resource-adaptor-type-classes>
  </resource-adaptor-type>
</resource-adaptor-type-jar>
