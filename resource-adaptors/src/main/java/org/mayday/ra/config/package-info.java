/** The {@code config} resource adaptor: keeps the snapshot in step with the profile tables, and logs changes. */
package org.mayday.ra.config;
