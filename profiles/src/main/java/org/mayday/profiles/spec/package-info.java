/** The SLEE profile specification of each table, and access to the SLEE's profiles. */
package org.mayday.profiles.spec;
