/** The service that writes the profile tables for the admin API, inside the SLEE's transactions. */
package org.mayday.sbb.provisioning;
