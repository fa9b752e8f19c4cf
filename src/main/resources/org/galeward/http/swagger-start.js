// With no validator, the page calls nothing but this service.
SwaggerUIBundle({ url: "/openapi.yaml", dom_id: "#routes", validatorUrl: null });
