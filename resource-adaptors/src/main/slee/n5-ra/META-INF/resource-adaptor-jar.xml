<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE resource-adaptor-jar PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Resource Adaptor 1.1//EN"
    "http://java.sun.com/dtd/slee-resource-adaptor-jar_1_1.dtd">
<resource-adaptor-jar>
  <resource-adaptor>
    <resource-adaptor-name>n5</resource-adaptor-name>
    <resource-adaptor-vendor>org.mayday</resource-adaptor-vendor>
    <resource-adaptor-version>1</resource-adaptor-version>
    <resource-adaptor-type-ref>
      <resource-adaptor-type-name>rx</resource-adaptor-type-name>
      <resource-adaptor-type-vendor>org.mayday</resource-adaptor-type-vendor>
      <resource-adaptor-type-version>1</resource-adaptor-type-version>
    </resource-adaptor-type-ref>
    <library-ref>
      <library-name>mayday</library-name>
      <library-vendor>org.mayday</library-vendor>
      <library-version>1</library-version>
    </library-ref>
    <resource-adaptor-classes>
      <resource-adaptor-class>
        <resource-adaptor-class-name>org.mayday.ra.core.n5.N5ResourceAdaptor</resource-adaptor-class-name>
      </resource-adaptor-class>
    </resource-adaptor-classes>
  </resource-adaptor>
</resource-adaptor-jar>
