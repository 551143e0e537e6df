/** What a node needs in order to start, from its properties file. */
package org.mayday.settings;
