/** What all adaptors share: base classes, alarms, and the way they find each other. */
package org.mayday.ra.common;
