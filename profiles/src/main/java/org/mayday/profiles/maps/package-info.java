/** Reads the map formats that authorities publish, and makes valid polygons in WGS 84 of them. */
package org.mayday.profiles.maps;
