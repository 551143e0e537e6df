/** What a request says of where its caller is (RFC 6442), and the steps that find out more. */
package org.mayday.sbb.ecscf.location;
