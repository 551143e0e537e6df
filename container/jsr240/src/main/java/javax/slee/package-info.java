/** JSR 240, as far as Mayday uses it: SBBs, activities and component IDs. */
package javax.slee;
