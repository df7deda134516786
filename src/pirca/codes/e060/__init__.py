"""E.060 Concreto Armado (2009), in the MKS forms of its Annex II."""
