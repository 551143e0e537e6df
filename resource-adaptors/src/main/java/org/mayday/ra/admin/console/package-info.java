/** Serves the web console. */
package org.mayday.ra.admin.console;
