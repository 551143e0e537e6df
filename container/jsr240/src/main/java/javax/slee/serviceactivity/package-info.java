/** JSR 240, as far as Mayday uses it: service activities. */
package javax.slee.serviceactivity;
